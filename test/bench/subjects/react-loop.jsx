// Every row is a child, from the keyed loop that the app had in its <div>.
import 'chat-scroller';
import { keyedRow, openReactChat } from '../page/react.jsx';

const Chat = ({ messages }) => (
  <chat-scroller className="scroller">{messages.map(keyedRow)}</chat-scroller>
);

export const open = (host, messages) => openReactChat(Chat, host, messages);
