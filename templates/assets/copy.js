for (const button of document.querySelectorAll("[data-copy]")) {
  const source = document.getElementById(button.dataset.copy);
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = button.dataset.done;
      setTimeout(() => (button.textContent = label), 2500);
    } catch {
      // Without leave to write to the clipboard, the visitor can still copy a selection.
      if (source instanceof HTMLTextAreaElement) {
        source.focus();
        source.select();
      } else getSelection().selectAllChildren(source);
    }
  });
}
