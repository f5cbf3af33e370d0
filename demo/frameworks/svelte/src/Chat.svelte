<script lang="ts">
  import { ChatList, type ChatScroller, type ChatScrollerEvents as Events } from 'chat-scroller/svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { slide } from 'svelte/transition';
  import { withMessage } from '../../shared/messages';
  import type { Room } from '../../shared/rooms';

  let { room }: { room: Room } = $props();
  let { messages, hasOlder, hasNewer } = $derived(room.opening());
  let draft = $state('');
  let feed = $state<ChatScroller>();

  /** Live messages slide, and pages of history do not. */
  const liveIds = new Set<number>();
  const slideDuration = (id: number) => (liveIds.has(id) && !prefersReducedMotion.current ? 400 : 0);

  async function loadOlder({ detail }: Events['load-older']) {
    const page = await room.before(detail);
    messages = [...page.messages, ...messages];
    hasOlder = page.hasOlder;
  }

  async function loadNewer({ detail }: Events['load-newer']) {
    const page = await room.after(detail);
    messages = [...messages, ...page.messages];
    hasNewer = page.hasNewer;
  }

  async function loadNewest({ detail }: Events['load-newest']) {
    ({ messages, hasOlder, hasNewer } = await room.newest(detail));
  }

  function send(event: SubmitEvent) {
    event.preventDefault();
    room.send(draft);
    draft = '';
    feed?.scrollToNewest();
  }

  function hide(id: number) {
    messages = messages.filter((message) => message.id !== id);
  }

  $effect(() => {
    // One element shows every room, so the last room's loads must end here.
    feed?.reset();
    return room.subscribe((message) => {
      if (hasNewer) return;
      liveIds.add(message.id);
      messages = withMessage(messages, message);
    });
  });
</script>

<ChatList
  bind:ref={feed}
  aria-label="Messages"
  initialKey={room.firstUnread}
  {hasOlder}
  {hasNewer}
  onLoadOlder={loadOlder}
  onLoadNewer={loadNewer}
  onLoadNewest={loadNewest}
>
  {#key room}
    {#each messages as { id, author, text } (id)}
      <p data-key={id} class="message" transition:slide={{ duration: slideDuration(id) }}>
        {#if author === 'You'}<button onclick={() => hide(id)}>Hide</button>{/if}
        <b>{author}</b>
        {text}
      </p>
    {/each}
  {/key}
</ChatList>
<form onsubmit={send}>
  <input bind:value={draft} aria-label="Message" required />
  <button>Send</button>
</form>
