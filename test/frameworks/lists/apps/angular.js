// Compiled in the browser, so that it needs neither decorators nor Angular's build.
import '@angular/compiler';
import * as ng from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { injectChatRows } from 'chat-scroller/angular';
import { startsRun, THEME } from './row.js';

const [Theme, Props] = [new ng.InjectionToken('theme'), new ng.InjectionToken('props')];

const Message = ng.Component({
  selector: '[appMessage]',
  inputs: ['item', 'hasAuthor', 'onRow'],
  host: { class: 'message', '[style]': 'item.style', '[attr.data-theme]': 'theme' },
  template: `
    @if (hasAuthor) { <div>{{ item.author }}</div> }
    <div class="text" [style.height.px]="item.height" style="overflow: clip">
      <button (click)="clicks.set(clicks() + 1)">{{ clicks() }}</button> {{ item.text ?? item.key }}
    </div>`,
})(
  class {
    theme = ng.inject(Theme);
    row = ng.inject(ng.ElementRef);
    clicks = ng.signal(0);

    ngAfterViewInit() {
      this.onRow?.(this.row.nativeElement);
    }
  },
);

const App = ng.Component({
  selector: 'test-app',
  imports: [Message],
  schemas: [ng.CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chat-scroller [style]="props().list.style">
      @for (row of rows(); track row.key) {
        <div appMessage [item]="row.item" [onRow]="props().onRow"
          [hasAuthor]="startsRun(props().list.items, row.index)"></div>
      }
      @if (props().hasStrayChild) { <p>Typing</p> }
      @if (props().footer) { <div slot="footer"><span>{{ props().footer }}</span></div> }
    </chat-scroller>`,
})(
  class {
    props = ng.inject(Props);
    host = ng.inject(ng.ElementRef).nativeElement;
    startsRun = startsRun;
    rows = injectChatRows(
      () => new ng.ElementRef(this.host.querySelector('chat-scroller')),
      () => this.props().list,
    );
  },
);

export async function mount(container, firstProps) {
  const props = ng.signal(firstProps);
  const application = await createApplication({
    providers: [
      { provide: Theme, useValue: THEME },
      { provide: Props, useValue: props },
    ],
  });
  application.bootstrap(App, container.appendChild(document.createElement('div')));
  return {
    update: (next) => props.set(next),
    unmount: () => application.destroy(),
  };
}
