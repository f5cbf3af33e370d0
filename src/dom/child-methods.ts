type MethodName = 'scrollIntoView' | 'focus';

/** What a parent does in place of its children's methods. `inherited` calls the child's real one. */
export interface ChildMethodHandler {
  scrollIntoView(
    child: Element,
    options: boolean | ScrollIntoViewOptions | undefined,
    inherited: (options: unknown) => unknown,
  ): unknown;
  focus(
    child: Element,
    options: FocusOptions | undefined,
    inherited: (options: unknown) => unknown,
  ): unknown;
}

const handlers = new WeakMap<Node, ChildMethodHandler>();

/** All children share these functions, which find the handler through the child's parent. */
const METHODS = (['scrollIntoView', 'focus'] as const).map((name) => ({
  name,
  descriptor: {
    configurable: true,
    writable: true,
    value(this: Element, options: undefined): unknown {
      const prototype = Object.getPrototypeOf(this) as Record<MethodName, () => unknown>;
      const inherited = (given: unknown): unknown => Reflect.apply(prototype[name], this, [given]);
      const handler = this.parentNode && handlers.get(this.parentNode);
      return handler ? handler[name](this, options, inherited) : inherited(options);
    },
  },
}));

/** Sends the calls of `parent`'s children to `handler`. Undefined gives them back to the browser. */
export function handleChildMethods(parent: Element, handler: ChildMethodHandler | undefined): void {
  if (handler) handlers.set(parent, handler);
  else handlers.delete(parent);
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    updateChildMethods(child);
  }
}

/** Call when an element has come to or left such a parent. A method that the app gave it stays. */
export function updateChildMethods(child: Element): void {
  const isHandled = !!child.parentNode && handlers.has(child.parentNode);
  for (const { name, descriptor } of METHODS) {
    if (!Object.hasOwn(child, name)) {
      if (isHandled) Object.defineProperty(child, name, descriptor);
    } else if (!isHandled && Reflect.get(child, name) === descriptor.value) {
      Reflect.deleteProperty(child, name);
    }
  }
}
