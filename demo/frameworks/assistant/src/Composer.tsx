import { useState, type SubmitEvent } from 'react';

interface Props {
  isAnswering: boolean;
  error: Error | undefined;
  onAsk: (text: string) => void;
  onStop: () => void;
}

export function Composer({ isAnswering, error, onAsk, onStop }: Props) {
  const [draft, setDraft] = useState('');

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (isAnswering || !draft.trim()) return;
    onAsk(draft.trim());
    setDraft('');
  }

  return (
    <form className="mx-auto w-full max-w-184 px-4 pb-2" onSubmit={submit}>
      <div className="flex gap-2 rounded-full border border-zinc-500/30 p-1.5 focus-within:border-indigo-500">
        <input
          aria-label="Question"
          placeholder="Ask a question"
          className="min-w-0 flex-1 px-3 outline-none"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        {isAnswering ? (
          <button key="stop" type="button" className="button" onClick={onStop}>
            Stop
          </button>
        ) : (
          <button className="button primary">Send</button>
        )}
      </div>
      <p role="status" className="note mt-2 text-center">
        {error?.message ?? 'The answers are canned. No model is involved.'}
      </p>
    </form>
  );
}
