import { useState } from 'react';
import { rooms, type Room } from '../../shared/rooms';
import { Archive } from './Archive';
import { Chat } from './Chat';
import { Transcript } from './Transcript';

const VIEWS = ['Archive', 'Transcript'] as const;

export function App() {
  const [open, setOpen] = useState<Room | (typeof VIEWS)[number]>(rooms[0]);

  return (
    <main>
      <nav>
        {rooms.map((room) => (
          <button key={room.name} aria-pressed={room === open} onClick={() => setOpen(room)}>
            {room.name}
          </button>
        ))}
        {VIEWS.map((view) => (
          <button key={view} aria-pressed={view === open} onClick={() => setOpen(view)}>
            {view}
          </button>
        ))}
        <small>The authors are made up.</small>
      </nav>
      {open === 'Archive' && <Archive />}
      {open === 'Transcript' && <Transcript room={rooms[0]} />}
      {typeof open === 'object' && <Chat key={open.name} room={open} />}
    </main>
  );
}
