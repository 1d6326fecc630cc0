// Make the ".ipynb" and ".md" buttons save their file. The theme's plain link shows it as text instead.
// A page opened from file:// may not fetch a file, and its links ignore `download`. It may load a script, though,
// so the build writes each source as a script too (workbook_site.py), which passes its text to `save`.
addEventListener("click", (event) => {
  const link = event.target.closest("a.btn-download-source-button, a.btn-download-notebook-button");
  if (!link) return;
  event.preventDefault();
  const name = decodeURIComponent(link.pathname.split("/").pop());
  const download = (href) => Object.assign(document.createElement("a"), { href, download: name }).click();

  const script = document.createElement("script");
  script.src = `${link.href}.js`;
  script.save = (text) => download(URL.createObjectURL(new Blob([text], { type: "application/octet-stream" })));
  script.onload = () => script.remove();
  script.onerror = () => download(link.href);
  document.head.append(script);
});
