<script>
  import { onMount } from 'svelte';

  const { data } = $props();
  onMount(() => (window.hydrated = JSON.stringify(data.values)));
</script>

<p>{JSON.stringify(data.values)}</p>
