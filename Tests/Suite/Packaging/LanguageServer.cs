using System.Diagnostics;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace Transforms.Tests.Packaging;

/// <summary>Drives csharp-ls over LSP, as an editor does.</summary>
internal sealed class LanguageServer : IDisposable
{
    private readonly string _folder;
    private readonly Process _process;
    private readonly JsonRpc _rpc;

    public LanguageServer(string folder)
    {
        _folder = folder;
        _process = Process.Start(Command.StartInfo(folder, ["csharp-ls"]));
        _process.BeginErrorReadLine();
        _rpc = JsonRpc.Attach(_process.StandardInput.BaseStream, _process.StandardOutput.BaseStream, this);
    }

    /// <summary>The server asks for its settings. It runs analyzers only if told to.</summary>
    [JsonRpcMethod("workspace/configuration", UseSingleObjectParameterDeserialization = true)]
    public static JArray Configuration(JToken request) =>
        [.. request["items"].Select(_ => new JObject { ["analyzersEnabled"] = true })];

    /// <summary>Starts the session, opens a file and returns what identifies it.</summary>
    public async Task<object> Open(string name)
    {
        await Initialize();
        string path = Path.Combine(_folder, name);
        string uri = new Uri(path).AbsoluteUri;
        string text = await File.ReadAllTextAsync(path);
        var textDocument = new
        {
            uri,
            languageId = "csharp",
            version = 1,
            text,
        };
        await _rpc.NotifyWithParameterObjectAsync("textDocument/didOpen", new { textDocument });
        return new { uri };
    }

    public Task<JToken> Ask(string method, object parameters) =>
        _rpc.InvokeWithParameterObjectAsync<JToken>(method, parameters).WaitAsync(TimeSpan.FromMinutes(5));

    public void Dispose()
    {
        _rpc.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }

    private async Task Initialize()
    {
        string rootUri = new Uri(_folder).AbsoluteUri;
        var capabilities = new
        {
            workspace = new { configuration = true },
            textDocument = new { diagnostic = new { } },
        };
        var workspaceFolders = new[] { new { uri = rootUri, name = "consumer" } };
        await Ask(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri,
                capabilities,
                workspaceFolders,
            }
        );
        await _rpc.NotifyWithParameterObjectAsync("initialized", new { });
    }
}
