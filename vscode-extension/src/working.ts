import path from 'node:path';
import * as vscode from 'vscode';
import { explainRequest, type Method } from './protocol';
import type { Server } from './server';

const SCHEME = 'struct-working';

const METHODS: (vscode.QuickPickItem & { method: Method })[] = [
  { method: 'stiffness', label: 'Stiffness method', description: 'member matrices, K and its partitions' },
  { method: 'transformation', label: 'Displacement transformation', description: 'K from T_D and the unassembled k' },
  { method: 'force', label: 'Force method', description: 'redundants, flexibility and compatibility' },
];

/** The working of a hand method, as a read-only document that follows its model. */
export class Working implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly server: Server,
    context: vscode.ExtensionContext,
  ) {
    context.subscriptions.push(
      this.changed,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      server.onStatus(({ uri, state }) => {
        if (state !== 'working') {
          this.refresh(vscode.Uri.parse(uri));
        }
      }),
    );
  }

  async show(model: vscode.TextDocument): Promise<void> {
    const choice = await vscode.window.showQuickPick(METHODS, { placeHolder: 'The method to work the model by' });
    if (choice) {
      const uri = vscode.Uri.from({
        scheme: SCHEME,
        path: `${path.posix.basename(model.uri.path)} (${choice.method})`,
        query: model.uri.toString(),
        fragment: choice.method,
      });
      await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preview: false });
    }
  }

  refresh(model: vscode.Uri): void {
    for (const { uri } of vscode.workspace.textDocuments) {
      if (uri.scheme === SCHEME && uri.query === model.toString()) {
        this.changed.fire(uri);
      }
    }
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string | undefined> {
    const client = await this.server.running();
    return (await client?.sendRequest(explainRequest, { uri: uri.query, method: uri.fragment as Method }, token))?.text;
  }
}
