using Heartwood.Formats.Results;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>Whatever stops a run, the earlier result stays whole.</summary>
public sealed class InterruptionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Ctrl_C_keeps_the_earlier_result_and_the_parts_that_were_finished()
    {
        Assert.SkipUnless(Programs.Find("sh") is not null, "There is no shell to send a signal with.");
        Invocation.Done("example", "stand", scratch["in"]);
        Invocation.Done("run", scratch["in/study.toml"], "--set", "years=10", "--out", scratch["out"]);
        var earlier = Invocation.Contents(scratch["out"]);

        // A process that is started in the background of a script ignores SIGINT, and SIGTERM takes the same way.
        using var process = Programs.Start(Programs.Heartwood, "run", scratch["in/study.toml"], "--threads", "1", "--out", scratch["out"]);
        Programs.WaitUntil(() => new DirectoryInfo(scratch["out"]).GetFiles("*.parts") is [{ Length: > 100_000 }] || process.HasExited);
        Programs.Run("sh", "-c", $"kill -INT {process.Id}; grep -qs '^SigIgn:.*[2367abef]$' /proc/{process.Id}/status && kill -TERM {process.Id}; true");
        Assert.Contains("The same command takes up from there", Programs.Finish(process));
        Assert.Equal(130, process.ExitCode);
        Assert.Equal(earlier, Invocation.Contents(scratch["out"]).Where(file => !file.Key.EndsWith(".parts", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_full_disk_keeps_the_earlier_result_and_leaves_nothing_behind()
    {
        Invocation.Done("rotation", "--out", scratch["out"]);
        var earlier = Invocation.Contents(scratch["out"]);
        using (var draft = new ResultDraft(new(scratch["out"]), TestContext.Current.CancellationToken))
        {
            draft.Add(ResultFile.Of("rotations.csv", "new"));
            Assert.Throws<IOException>(() => draft.Add(ResultFile.Binary("report.html", _ => throw new IOException("No space left on device"))));
        }
        Assert.Equal(earlier, Invocation.Contents(scratch["out"]));
    }

    [Theory]
    [InlineData(false, "old")]
    [InlineData(true, "new")]
    public void A_kill_in_the_instant_of_the_move_is_undone_or_finished_by_the_next_run(bool hadBegunToArrive, string kept)
    {
        Directory.CreateDirectory(scratch["out"]);
        var folder = new ResultFolder(scratch["out"]);
        string own = folder.NewStaging(), draft = own.Replace($"-{Environment.ProcessId}-", "-2000000000-"), aside = draft + Staging.Aside;
        Directory.Delete(own);
        (string Folder, string Name, string Text)[] files = hadBegunToArrive
            ? [(aside, "study.toml", "old"), (aside, "maps/a.tif", "old"), (scratch["out"], Manifest.Name, ""), (scratch["out"], "maps/a.tif", "new"), (draft, "study.toml", "new")]
            : [(aside, "study.toml", "old"), (scratch["out"], "maps/a.tif", "old"), (scratch["out"], Manifest.Name, ""), (draft, Manifest.Name, ""), (draft, "maps/a.tif", "new"), (draft, "study.toml", "new")];
        Array.ForEach(files, file => scratch.Write(Path.Combine(file.Folder, file.Name), file.Text));
        folder.Check([]);
        Assert.Equal(["", kept, kept], Invocation.Contents(scratch["out"]).Values);
    }
}
