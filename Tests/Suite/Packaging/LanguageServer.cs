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
    public static JArray Configuration(JToken request) => [.. request["items"].Select(_ => new JObject { ["analyzersEnabled"] = true })];

    /// <summary>Starts the session, opens a file and returns what identifies it.</summary>
    public async Task<object> Open(string name)
    {
        string root = new Uri(_folder).AbsoluteUri, uri = $"{root}/{name}";
        var capabilities = new { workspace = new { configuration = true }, textDocument = new { diagnostic = new { } } };
        await Ask("initialize", new { processId = Environment.ProcessId, rootUri = root, capabilities, workspaceFolders = new[] { new { uri = root, name = "consumer" } } });
        await _rpc.NotifyWithParameterObjectAsync("initialized", new { });
        await _rpc.NotifyWithParameterObjectAsync("textDocument/didOpen", new { textDocument = new { uri, languageId = "csharp", version = 1, text = await File.ReadAllTextAsync(Path.Combine(_folder, name)) } });
        return new { uri };
    }

    public Task<JToken> Ask(string method, object parameters) => _rpc.InvokeWithParameterObjectAsync<JToken>(method, parameters).WaitAsync(TimeSpan.FromMinutes(5));

    public void Dispose()
    {
        _rpc.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }
}
