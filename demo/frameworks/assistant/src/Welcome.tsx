import { TURNS } from './turns';

export function Welcome({ slot, onAsk }: { slot: string; onAsk: (text: string) => void }) {
  return (
    <div slot={slot} className="flex flex-col items-center gap-3">
      <h2 className="mb-2 text-2xl font-semibold">What are you working on?</h2>
      {[TURNS[0], TURNS[3]].map(({ question }) => (
        <button key={question} className="button whitespace-normal" onClick={() => onAsk(question)}>
          {question}
        </button>
      ))}
    </div>
  );
}
