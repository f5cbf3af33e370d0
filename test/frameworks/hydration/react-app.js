import { createElement } from 'react';
import { Transcript } from '../../../demo/frameworks/react/src/Transcript';
import { rooms } from '../../../demo/frameworks/shared/rooms';

export const App = () => createElement('main', null, createElement(Transcript, { room: rooms[0] }));
