import { rooms } from '../../shared/rooms';
import { Chat } from './Chat';

export default function Page() {
  return <Chat opening={rooms[0].opening()} />;
}
