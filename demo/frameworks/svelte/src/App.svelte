<script lang="ts">
  import { rooms, type Room } from '../../shared/rooms';
  import Archive from './Archive.svelte';
  import Chat from './Chat.svelte';
  import Transcript from './Transcript.svelte';

  const VIEWS = ['Archive', 'Transcript'] as const;
  let open = $state.raw<Room | (typeof VIEWS)[number]>(rooms[0]);
</script>

<main>
  <nav>
    {#each rooms as room (room.name)}
      <button aria-pressed={room === open} onclick={() => (open = room)}>{room.name}</button>
    {/each}
    {#each VIEWS as view (view)}
      <button aria-pressed={view === open} onclick={() => (open = view)}>{view}</button>
    {/each}
    <small>The authors are made up.</small>
  </nav>
  {#if open === 'Archive'}
    <Archive />
  {:else if open === 'Transcript'}
    <Transcript room={rooms[0]} />
  {:else}
    <Chat room={open} />
  {/if}
</main>
