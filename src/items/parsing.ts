/** Tells the rows that the HTML parser adds from those that a script does. */
export class Parsing {
  /** The parser has added rows, and may add more. This and the next are as of the last update. */
  isUnfinished = false;
  /** The rows that the update brought may be the parser's. */
  broughtRows = false;
  readonly #host: Element;
  /** It was in the page before it was defined, so the rows that it connects with are from the HTML. */
  readonly #isUpgraded: boolean;
  #mayBeParsed = false;

  constructor(host: Element) {
    this.#host = host;
    this.#isUpgraded = host.isConnected;
  }

  connect(): void {
    this.#mayBeParsed = this.#isLoading && (this.#isUpgraded || !this.#host.firstElementChild);
  }

  /** Call in each pass, with whether the children have gained messages since the last, and whether a script changed them. */
  review(hasGained: boolean, isScripted: boolean): void {
    if (!this.#mayBeParsed) {
      this.isUnfinished = this.broughtRows = false;
      return;
    }
    this.broughtRows = this.isUnfinished || (hasGained && !isScripted);
    this.#mayBeParsed = this.#isLoading;
    this.isUnfinished = this.broughtRows && this.#isLoading && endsPage(this.#host);
  }

  get #isLoading(): boolean {
    return this.#host.ownerDocument.readyState === 'loading';
  }
}

/** Whatever follows an element in the body shows that the parser has gone on from it. */
function endsPage(element: Element | null): boolean {
  if (!element || element === element.ownerDocument.body) return true;
  return !element.nextSibling && endsPage(element.parentElement);
}
