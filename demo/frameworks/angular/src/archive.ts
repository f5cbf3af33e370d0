import { Component, CUSTOM_ELEMENTS_SCHEMA, viewChild, type ElementRef } from '@angular/core';
import { injectChatRows } from 'chat-scroller/angular';
import { generateArchive } from '../../shared/messages';

@Component({
  selector: 'app-archive',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chat-scroller #feed aria-label="Archive">
      @for (row of rows(); track row.key) {
        <p class="message">
          <b>{{ row.item.author }}, no. {{ row.item.id }}</b> {{ row.item.text }}
        </p>
      }
    </chat-scroller>
  `,
})
export class Archive {
  private readonly archive = generateArchive();
  private readonly feed = viewChild<ElementRef>('feed');
  protected readonly rows = injectChatRows(this.feed, () => ({ items: this.archive }));
}
