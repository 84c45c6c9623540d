<!-- Each marked line must be refused, and every other accepted. -->
<script setup lang="ts">
import type {} from 'glyphframe/vue';
</script>

<template>
  <flex-root class="a" :style="{ color: 'red' }" @click="(event) => event.clientX">
    <flex-item aria-label="a" flex-ignore @gf-layout="(event) => event.changes" />
    <!-- @vue-expect-error Not an attribute. -->
    <flex-item :wdith="1" />
    <!-- @vue-expect-error Not a mode. -->
    <flex-root size-mode="huge" />
    <!-- @vue-expect-error Not a member of the event. -->
    <flex-root @gf-layout="(event) => event.detail" />
  </flex-root>
</template>
