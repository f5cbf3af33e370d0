import { createRef, Fragment, Profiler, startTransition, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './react-app.jsx';

export async function mount(container, firstProps, { hydrates, isStrict }) {
  const Mode = isStrict ? StrictMode : Fragment;
  const feedRef = createRef();
  const view = (props) => (
    <Mode>
      <Profiler id="app" onRender={() => app.commits++}>
        <App {...props} feedRef={feedRef} />
      </Profiler>
    </Mode>
  );
  const app = {
    commits: 0,
    ref: () => feedRef.current,
    update: (props) => flushSync(() => root.render(view(props))),
    updateLater: (props) => root.render(view(props)),
    updateInTransition: (props) => startTransition(() => root.render(view(props))),
    unmount: () => root.unmount(),
  };
  const root = hydrates ? hydrateRoot(container, view(firstProps)) : createRoot(container);
  if (!hydrates) app.update(firstProps);
  return app;
}
