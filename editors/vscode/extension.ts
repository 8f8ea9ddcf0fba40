import { workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(): Promise<void> {
  const settings = workspace.getConfiguration("vcgen");
  const server = { command: settings.get("path", "vcgen"), args: ["lsp", ...settings.get<string[]>("arguments", [])] };
  const languages = settings.get<boolean>("checkC", true) ? ["vcgen", "c"] : ["vcgen"];
  const documentSelector = languages.map((language) => ({ scheme: "file", language }));
  client = new LanguageClient("vcgen", server, { documentSelector });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
