// The upload button (upload.py). It sends a file in pieces, because a Jupyter server closes the connection
// on any one message above 10 MiB, and a proxy in front of it may allow less.
const PIECE = 500_000; // bytes

function render({ model, el }) {
  el.innerHTML = `<button type="button" class="jupyter-widgets jupyter-button widget-button">Choose a sheet</button>
    <input type="file" accept=".csv,.tsv,.txt,.xlsx,.xls,.ods" hidden> <span role="status"></span>`;
  const [button, input, status] = el.children;

  const send = async (file) => {
    const { name, size } = file;
    if (size > model.get("most_bytes")) return model.send({ kind: "too large", name, size });
    let content;
    try {
      content = await file.arrayBuffer();
    } catch {
      return model.send({ kind: "unreadable", name });
    }
    // Nothing is awaited from here on, so the pieces of two files cannot mix.
    model.send({ kind: "start" });
    for (let start = 0; start < content.byteLength; start += PIECE) {
      model.send({ kind: "piece" }, undefined, [content.slice(start, start + PIECE)]);
    }
    model.send({ kind: "end", name, size: content.byteLength });
  };

  button.addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (!file) return;
    input.value = ""; // or the browser would ignore the same file, chosen again after a correction
    status.textContent = `Reading ${file.name}…`;
    send(file);
  });
  model.on("msg:custom", ({ finished }) => (status.textContent = finished));
}

export default { render };
