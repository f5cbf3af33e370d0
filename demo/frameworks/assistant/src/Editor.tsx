import { useLayoutEffect, useRef, useState } from 'react';
import type { Row } from './Message';

interface Props extends Row {
  disabled: boolean;
  onAsk: (text: string) => void;
  onCancel: () => void;
}

export function Editor({ id, text, disabled, onAsk, onCancel }: Props) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [draft, setDraft] = useState(text);

  useLayoutEffect(() => {
    const textarea = field.current!;
    textarea.style.height = 'auto';
    textarea.style.height = `${textarea.scrollHeight}px`;
  }, [draft]);

  return (
    <form
      data-key={id}
      className="flex w-[85%] flex-col gap-2 self-end rounded-2xl border border-zinc-500/30 p-3 focus-within:border-indigo-500"
      action={() => onAsk(draft.trim())}
      onKeyDown={({ key }) => key === 'Escape' && onCancel()}
    >
      <textarea
        ref={field}
        autoFocus
        rows={1}
        aria-label="Your question"
        className="resize-none overflow-hidden px-1 outline-none"
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
      <div className="flex justify-end gap-2">
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
        <button className="button primary disabled:opacity-50" disabled={disabled || !draft.trim()}>
          Ask
        </button>
      </div>
    </form>
  );
}
