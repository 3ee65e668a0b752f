using System.Collections.Concurrent;
using Heartwood.Tests.Support;
using PuppeteerSharp;

namespace Heartwood.Tests.Reports;

/// <summary>The Chromium on the PATH, started once for a class of tests.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string Executable = Programs.Find("chromium", "chromium-browser");

    private readonly Scratch scratch = new();
    private IBrowser browser;

    /// <summary>Opens a page from a file, as a user does. Skips the test where there is no Chromium.</summary>
    internal async Task<OpenReport> Open(string html, int width = 1200)
    {
        Assert.SkipUnless(Executable is not null, "Chromium is not on the PATH.");

        // Chromium refuses to start as root with its sandbox on.
        string[] asRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        browser ??= await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", .. asRoot],
        });
        string address = new Uri(scratch.Write($"{Guid.NewGuid():N}.html", html)).AbsoluteUri;
        var report = new OpenReport(await browser.NewPageAsync(), address);
        await report.Page.SetViewportAsync(new() { Width = width, Height = 900 });
        await report.Page.GoToAsync(address);
        return report;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        scratch.Dispose();
    }
}

/// <summary>A report in the browser, and all that it did which a report must not.</summary>
internal sealed class OpenReport : IAsyncDisposable
{
    public OpenReport(IPage page, string address)
    {
        Page = page;
        page.Console += (_, e) => Faults.Enqueue($"console: {e.Message.Text}");
        page.PageError += (_, e) => Faults.Enqueue($"error: {e.Message}");
        page.Dialog += (_, e) =>
        {
            Faults.Enqueue($"dialog: {e.Dialog.Message}");
            _ = e.Dialog.Dismiss();
        };
        page.Request += (_, e) =>
        {
            if (e.Request.Url != address && !e.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                Faults.Enqueue($"request: {e.Request.Url}");
            }
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Faults { get; } = [];

    /// <summary>The text of each element that matches and is not hidden.</summary>
    public Task<string[]> Texts(string selector) => Page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].filter(element => !element.closest('[hidden]')).map(element => element.textContent)", selector);

    public async Task<int> Count(string selector) => (await Texts(selector)).Length;

    public async Task OpenDetail(int number)
    {
        await Page.ClickAsync($"a[href='#detail-{number}']");
        await Page.WaitForSelectorAsync($"#detail-{number}:not([hidden]) .main-svg");
    }

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}
