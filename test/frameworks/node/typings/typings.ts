import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { injectChatRows } from 'chat-scroller/angular';

// Angular checks a custom element's events, but not its properties.
@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chat-scroller (load-older)="$event.detail.signal.throwIfAborted()" />
    <chat-scroller (load-older)="$event.detail.wrong()" />
    {{ rows()[0].item.text }}
    {{ rows()[0].item.wrong }}
  `,
})
export class Typings {
  rows = injectChatRows(
    () => undefined,
    () => ({ items: [{ text: 'Hello' }] }),
  );
}
