import { css, LitElement, type PropertyDeclarations } from 'lit';
import { HAS_DOM } from '../dom/platform.js';
import { warn } from '../dom/warn.js';
import type { ChatScroller } from '../element.js';

// A companion takes a feed of any item type, which `unknown` would refuse.
export type AnyFeed = Omit<ChatScroller<never>, 'items' | 'renderedItems' | keyof HTMLElement> &
  HTMLElement;

const FEED_EVENTS = ['items-change', 'visible-change', 'follow-change'];

export const sharedStyles = css`
  :host {
    --_accent: var(--chat-scroller-accent, color-mix(in srgb, #3d78ff 75%, CanvasText));
    --_muted: var(--chat-scroller-muted, color-mix(in srgb, currentColor 70%, transparent));
    --_line: color-mix(in srgb, currentColor 22%, transparent);
  }
  :host([hidden]) {
    display: none !important;
  }
  button {
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    cursor: pointer;
  }
  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
`;

/** An element that works on a feed, which may arrive, be defined or be replaced at any time. */
export abstract class Companion<Labels extends object> extends LitElement {
  static override properties: PropertyDeclarations = {
    for: {},
    feed: { attribute: false },
    labels: { attribute: false },
  };

  /**
   * The `id` of the feed, in the same document or shadow root.
   * @attr for
   */
  declare for: string | null | undefined;

  readonly #defaults: Labels;
  #labels: Labels;
  #given: AnyFeed | undefined;
  #attached: AnyFeed | undefined;
  #treeObserver: MutationObserver | undefined;

  constructor(labels: Labels) {
    super();
    this.#labels = this.#defaults = labels;
  }

  /** The feed. Assigning one overrules `for`. */
  get feed(): AnyFeed | undefined {
    const root = this.getRootNode() as Partial<Document>;
    return (
      this.#given ?? ((root.getElementById?.(this.for ?? '') ?? undefined) as AnyFeed | undefined)
    );
  }

  set feed(feed: AnyFeed | null | undefined) {
    if (feed != null && !feed.localName) this.refuse('feed', 'an element');
    this.#given = feed ?? undefined;
    this.requestUpdate();
  }

  /** Every built-in string. Assign any of them to translate it. */
  get labels(): Labels {
    return this.#labels;
  }

  set labels(labels: Partial<Labels> | null | undefined) {
    const usable = Object.entries(labels ?? {}).filter(
      ([name, label]) => typeof label === typeof this.#defaults[name as keyof Labels],
    );
    this.#labels = { ...this.#defaults, ...Object.fromEntries(usable) };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  /** The feed, while this element is in the page and the feed has been upgraded. */
  protected get liveFeed(): ChatScroller | undefined {
    const feed = this.#attached;
    return feed && 'keyOf' in feed ? (feed as ChatScroller) : undefined;
  }

  /** The feed has other items, or is another feed. */
  protected abstract itemsChanged(isOtherFeed: boolean): void;

  protected override willUpdate(): void {
    this.#treeObserver ??= new MutationObserver(() => {
      if (this.feed !== this.#attached) this.requestUpdate();
    });
    if (this.isConnected && this.for && !this.#given) {
      const changes = { subtree: true, childList: true, attributeFilter: ['id'] };
      this.#treeObserver.observe(this.getRootNode(), changes);
    } else this.#treeObserver.disconnect();
    this.#attach(this.isConnected ? this.feed : undefined);
  }

  protected refuse(name: string, expected: string): never {
    throw new TypeError(`<${this.localName}> ${name} must be ${expected}.`);
  }

  /** A feed that is not upgraded yet takes listeners too, and fires `items-change` once it runs. */
  #attach(feed: AnyFeed | undefined): void {
    if (feed === this.#attached) return;
    if (feed?.localName.includes('-') === false) {
      warn(
        `The feed of <${this.localName}> is a <${feed.localName}>. Set "for" to the id of a <chat-scroller>.`,
      );
    }
    for (const type of FEED_EVENTS) {
      this.#attached?.removeEventListener(type, this.#onFeedEvent);
      feed?.addEventListener(type, this.#onFeedEvent);
    }
    this.#attached = feed;
    this.itemsChanged(true);
  }

  readonly #onFeedEvent = ({ type }: Event): void => {
    if (type === 'items-change') this.itemsChanged(false);
    this.requestUpdate();
  };
}

/** Registers an element, unless its tag is taken or this is a server. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (HAS_DOM && !customElements.get(tag)) customElements.define(tag, element);
}

/** `addEventListener` or `removeEventListener`, with an element's own events typed. */
export type Listening<Events> = (<Type extends keyof Events>(
  type: Type,
  listener: (event: Events[Type]) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void) &
  HTMLElement['addEventListener'];
