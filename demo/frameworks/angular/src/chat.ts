import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  effect,
  input,
  linkedSignal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import type { ChatScroller, ChatScrollerEvents as Events } from 'chat-scroller';
import { withMessage, type Message } from '../../shared/messages';
import type { Room } from '../../shared/rooms';

@Component({
  selector: 'app-chat',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chat-scroller
      #feed
      aria-label="Messages"
      [initialKey]="room().firstUnread"
      [hasOlder]="loaded().hasOlder"
      [hasNewer]="loaded().hasNewer"
      (load-older)="$event.waitUntil(loadOlder($event))"
      (load-newer)="$event.waitUntil(loadNewer($event))"
      (load-newest)="$event.waitUntil(loadNewest($event))"
    >
      @for (message of loaded().messages; track message.id) {
        <p [attr.data-key]="message.id" class="message">
          <b>{{ message.author }}</b> {{ message.text }}
        </p>
      }
    </chat-scroller>
    <form (submit)="$event.preventDefault(); send(draft)">
      <input #draft aria-label="Message" required />
      <button>Send</button>
    </form>
  `,
})
export class Chat {
  readonly room = input.required<Room>();
  protected readonly loaded = linkedSignal(() => this.room().opening());
  private readonly feed = viewChild.required<ElementRef<ChatScroller>>('feed');

  constructor() {
    effect((onCleanup) => {
      // One element shows every room, so the last room's loads must end here.
      this.feed().nativeElement.reset();
      onCleanup(this.room().subscribe((message) => this.receive(message)));
    });
  }

  protected async loadOlder({ detail }: Events['load-older']) {
    const { messages, hasOlder } = await this.room().before(detail);
    this.loaded.update((now) => ({ ...now, hasOlder, messages: [...messages, ...now.messages] }));
  }

  protected async loadNewer({ detail }: Events['load-newer']) {
    const { messages, hasNewer } = await this.room().after(detail);
    this.loaded.update((now) => ({ ...now, hasNewer, messages: [...now.messages, ...messages] }));
  }

  protected async loadNewest({ detail }: Events['load-newest']) {
    this.loaded.set(await this.room().newest(detail));
  }

  protected send(draft: HTMLInputElement) {
    this.room().send(draft.value);
    draft.value = '';
    this.feed().nativeElement.scrollToNewest();
  }

  private receive(message: Message) {
    if (this.loaded().hasNewer) return;
    this.loaded.update((now) => ({ ...now, messages: withMessage(now.messages, message) }));
  }
}
