export function warn(message: string): void {
  console.warn(`<chat-scroller> ${message}`);
}
