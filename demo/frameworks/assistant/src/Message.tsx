import * as Menu from '@radix-ui/react-dropdown-menu';
import { memo } from 'react';
import Markdown, { type Components } from 'react-markdown';

export interface Row {
  id: string;
  text: string;
}

const MENU_ITEM =
  'cursor-pointer rounded-lg px-3 py-1.5 outline-none data-highlighted:bg-zinc-500/15';

export function Question({ id, text, onEdit }: Row & { onEdit: (id: string) => void }) {
  return (
    <article
      data-key={id}
      className="flex max-w-[85%] animate-enter items-start gap-1 self-end motion-reduce:animate-none"
    >
      <Menu.Root>
        <Menu.Trigger
          aria-label="Actions"
          className="mt-1 size-8 shrink-0 cursor-pointer rounded-full text-zinc-500 hover:bg-zinc-500/15"
        >
          ⋯
        </Menu.Trigger>
        <Menu.Portal>
          <Menu.Content
            align="start"
            sideOffset={4}
            className="rounded-xl border border-zinc-500/20 bg-white p-1 text-sm shadow-lg outline-none dark:bg-zinc-800"
          >
            <Menu.Item className={MENU_ITEM} onSelect={() => onEdit(id)}>
              Edit and ask again
            </Menu.Item>
            <Menu.Item className={MENU_ITEM} onSelect={() => navigator.clipboard.writeText(text)}>
              Copy
            </Menu.Item>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <p className="rounded-2xl rounded-br-md bg-indigo-600 px-4 py-2 wrap-anywhere whitespace-pre-wrap text-white">
        {text}
      </p>
    </article>
  );
}

/** A code block may scroll sideways, so the keyboard has to reach it. */
const components: Components = { pre: ({ children }) => <pre tabIndex={0}>{children}</pre> };

export const Answer = memo(function Answer({ id, text }: Row) {
  return (
    <article
      data-key={id}
      className="prose max-w-none animate-enter prose-zinc motion-reduce:animate-none dark:prose-invert prose-code:before:content-none prose-code:after:content-none prose-pre:rounded-xl prose-pre:scheme-dark"
    >
      <Markdown components={components}>{text || '…'}</Markdown>
    </article>
  );
});
