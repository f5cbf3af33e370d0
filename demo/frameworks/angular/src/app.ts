import { Component, signal } from '@angular/core';
import { rooms, type Room } from '../../shared/rooms';
import { Archive } from './archive';
import { Chat } from './chat';

@Component({
  selector: 'app-root',
  imports: [Archive, Chat],
  styles: 'app-chat, app-archive { display: contents; }',
  template: `
    <main>
      <nav>
        @for (room of rooms; track room.name) {
          <button [attr.aria-pressed]="room === open()" (click)="open.set(room)">
            {{ room.name }}
          </button>
        }
        <button [attr.aria-pressed]="!open()" (click)="open.set(undefined)">Archive</button>
        <small>The authors are made up.</small>
      </nav>
      @if (open(); as room) {
        <app-chat [room]="room" />
      } @else {
        <app-archive />
      }
    </main>
  `,
})
export class App {
  protected readonly rooms = rooms;
  protected readonly open = signal<Room | undefined>(rooms[0]);
}
