<template>
  <main>
    <nav>
      <NuxtLink to="/">Chat</NuxtLink>
      <NuxtLink to="/about">About</NuxtLink>
      <small>The authors are made up.</small>
    </nav>
    <NuxtPage />
  </main>
</template>
