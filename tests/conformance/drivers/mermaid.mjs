// Takes pairs of paths on standard input, a line each, and writes to the second what Mermaid reads in the first.
import fs from "node:fs";
import { JSDOM } from "jsdom";
import { marked } from "marked";

// Mermaid looks for a DOM as it loads, to sanitise labels with.
const { window } = new JSDOM("");
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = await import("mermaid");
mermaid.initialize({ maxEdges: 100000 });

const KINDS = {
    note: "note", noteGroup: "region", divider: "region",
    stateStart: "initial", stateEnd: "final", choice: "choice", fork: "fork", join: "join",
};

// Of Markdown, Mermaid draws emphasis and escapes, and shows the rest as it was typed.
function withoutEmphasis(tokens) {
    return tokens.map(token => {
        if (["paragraph", "strong", "em"].includes(token.type)) return withoutEmphasis(token.tokens);
        return token.type === "escape" ? token.text : token.raw;
    }).join("");
}

function shown(label, isMarkdown) {
    let text = [label ?? ""].flat().join("\n").replace(/<br\s*\/?>|\\n/gi, "\n").replace(/^[ \t]+/gm, "");
    if (isMarkdown) text = withoutEmphasis(marked.lexer(text));
    const box = document.createElement("div");
    // The parser has put these marks in place of the `#` and `;` of a character's code.
    box.innerHTML = text.replace(/ﬂ°°/g, "&#").replace(/ﬂ°/g, "&").replace(/¶ß/g, ";")
        .replace(/fa[bklrs]?:fa-[\w-]+/g, "");
    return box.textContent;
}

async function read(text) {
    await mermaid.parse(text);
    const { db, type } = await mermaid.mermaidAPI.getDiagramFromText(text);
    if (!/^(flowchart|class|state|er$)/.test(type)) return { error: `a diagram of another kind: ${type}` };
    // Inlay is asked for every level too.
    for (const subgraph of db.getSubGraphs?.() ?? []) delete subgraph.metadata?.view;
    const { nodes, edges } = db.getData();
    const isFlowchart = type.startsWith("flowchart");
    return {
        nodes: nodes.map(node => ({
            id: node.id,
            name: shown(node.alias || node.label, node.labelType === "markdown" || node.shape === "classBox"),
            kind: isFlowchart ? "" : KINDS[node.shape] ?? "",
            parent: node.parentId ?? "",
        })),
        lines: edges.filter(edge => edge.thickness !== "invisible").map(edge => ({
            source: edge.start, target: edge.end, label: shown(edge.label, edge.labelType === "markdown"),
        })),
    };
}

const paths = fs.readFileSync(0, "utf8").split("\n");
for (let i = 0; i + 1 < paths.length; i += 2) {
    const model = await read(fs.readFileSync(paths[i], "utf8")).catch(error => ({ error: String(error.message) }));
    fs.writeFileSync(paths[i + 1], JSON.stringify(model));
}
