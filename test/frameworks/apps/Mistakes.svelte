<!-- Each marked line must be refused, and every other accepted. -->
<script lang="ts">
  import type {} from 'glyphframe/svelte';
</script>

<flex-root class="a" aria-label="a" onscroll={(event) => event.currentTarget.snap}>
  <flex-item flex-ignore ongf-layout={(event) => event.changes}></flex-item>
  <flex-item wdith={1}></flex-item> <!-- Refused: not an attribute. -->
  <flex-root size-mode="huge"></flex-root> <!-- Refused: not a mode. -->
  <flex-root ongf-layout={(event) => event.detail}></flex-root> <!-- Refused: no such member. -->
</flex-root>
