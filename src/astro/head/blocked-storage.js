// Inlined in every page. Starlight's theme scripts allow for storage that is absent, but not for storage that throws.
try {
  localStorage.getItem('starlight-theme');
} catch {
  Object.defineProperty(window, 'localStorage', { value: undefined });
}
