import { useState } from 'react';
import { rooms, type Room } from '../../shared/rooms';
import { Archive } from './Archive';
import { Chat } from './Chat';

export function App() {
  const [open, setOpen] = useState<Room | undefined>(rooms[0]);

  return (
    <main>
      <nav>
        {rooms.map((room) => (
          <button key={room.name} aria-pressed={room === open} onClick={() => setOpen(room)}>
            {room.name}
          </button>
        ))}
        <button aria-pressed={!open} onClick={() => setOpen(undefined)}>
          Archive
        </button>
        <small>The authors are made up.</small>
      </nav>
      {open ? <Chat key={open.name} room={open} /> : <Archive />}
    </main>
  );
}
