<script>
  import { flushSync, untrack } from 'svelte';
  import {
    ListBinding,
    settingAttributes,
    splitProps,
    splitSlots,
    wrapperAttributes,
  } from '../../../dist/frameworks.js';

  let { ref = $bindable(), children, ...props } = $props();

  let requests = $state(0);
  const binding = new ListBinding(() => flushSync(() => requests++));

  const given = $derived(props.items);
  // The element needs a new array for each change, and a `$state` array is changed in place.
  const items = $derived(Array.isArray(given) ? given.slice() : given);
  const slots = $derived(splitSlots({ ...props }));
  const parts = $derived(splitProps({ ...slots.rest, items }));
  const rows = $derived.by(() => {
    void requests;
    return binding.rowsFor(parts.options);
  });

  // Svelte inserts rows through `before()`, which the element hears of a microtask later. A call of one
  // of its own methods tells it now. Nested like this, it runs before the rows measure themselves.
  $effect.pre(() => {
    void rows;
    $effect(() => ref?.append());
  });

  $effect(() => {
    const committed = [ref, parts.options, rows];
    untrack(() => binding.commit(...committed));
  });
</script>

{#snippet slotted(filled)}
  {#each filled as [slot, content] (slot)}
    <div {...{ slot }}>{@render content()}</div>
  {/each}
{/snippet}

<chat-scroller bind:this={ref} {...parts.rest} {...settingAttributes(parts.options)}>
  {@render slotted(slots.leading)}
  {#if 'items' in props}
    {#each rows as row (row.id)}
      {@const item = row.item}
      {@const index = row.index}
      <div {...wrapperAttributes(parts.options, row)}>{@render children?.(item, index)}</div>
    {/each}
  {:else}
    {@render children?.()}
  {/if}
  {@render slotted(slots.trailing)}
</chat-scroller>
