import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { ChatScrollerEvents as Events } from 'chat-scroller';
import { generateArchive, type Message } from '../../shared/messages';

@Component({
  selector: 'app-archive',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chat-scroller aria-label="Archive" [items]="archive" (render-range)="show($event)">
      @for (message of range(); track message.id) {
        <p [attr.data-key]="message.id" class="message">
          <b>{{ message.author }}, no. {{ message.id }}</b> {{ message.text }}
        </p>
      }
    </chat-scroller>
  `,
})
export class Archive {
  protected readonly archive = generateArchive();
  protected readonly range = signal<Message[]>([]);

  protected show({ detail }: Events['render-range']) {
    this.range.set(detail.items as Message[]);
  }
}
