import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';

// Angular checks a custom element's events, but not its properties.
@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chat-scroller (load-older)="$event.detail.signal.throwIfAborted()" />
    <chat-scroller (load-older)="$event.detail.wrong()" />
  `,
})
export class Typings {}
