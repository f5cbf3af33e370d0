import { ChatList } from 'chat-scroller/react';
import { createContext, Suspense, useContext, useEffect, useLayoutEffect } from 'react';
import { useRef, useState } from 'react';
import { startsRun, textStyle, THEME } from './row.js';

const Theme = createContext('');
const useMountEffect = globalThis.document ? useLayoutEffect : useEffect;

function Message({ item, hasAuthor, onRow }) {
  const theme = useContext(Theme);
  const [clicks, setClicks] = useState(0);
  const row = useRef(null);
  const { key } = item;
  useMountEffect(() => void onRow?.(row.current), [onRow]);
  // It throws a promise to suspend, which works in React 18 too.
  item.read?.();
  return (
    <div ref={row} className="message" style={item.style} data-theme={theme}>
      {hasAuthor && <div>{item.author}</div>}
      <div className="text" style={textStyle(item)}>
        <button onClick={() => setClicks(clicks + 1)}>{clicks}</button> {item.text ?? key}
      </div>
    </div>
  );
}

export function App({ list, plain, footer, onRow, rowFallback, feedRef, onCommit }) {
  useMountEffect(() => void onCommit?.());
  const row = (item, index) => {
    const message = <Message item={item} hasAuthor={startsRun(list.items, index)} onRow={onRow} />;
    return rowFallback ? <Suspense fallback={rowFallback}>{message}</Suspense> : message;
  };
  const { class: className, ...props } = list;
  return (
    <Theme.Provider value={THEME}>
      <Suspense fallback={<p className="fallback">Waiting</p>}>
        <ChatList
          {...props}
          className={className}
          ref={feedRef}
          slots={{ footer: footer && <span>{footer}</span> }}
        >
          {plain
            ? plain.map((item) => (
                <div key={item.key} data-key={item.key}>
                  <Message item={item} />
                </div>
              ))
            : row}
        </ChatList>
      </Suspense>
    </Theme.Provider>
  );
}
