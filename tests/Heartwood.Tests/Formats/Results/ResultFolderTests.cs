using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning;
using Heartwood.Tests.Cli;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Formats.Results;

public sealed class ResultFolderTests : IDisposable
{
    private static readonly ResultFile Failing = new("late.csv", _ => throw new IOException("No space left on device."));

    private readonly Scratch scratch = new();

    public ResultFolderTests() => Write("out", ResultFile.Of("a.csv", "old a"), ResultFile.Of("b.csv", "old b"), ResultFile.Of("study.toml", "old study"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_new_result_replaces_all_of_the_old_and_none_of_the_users()
    {
        scratch.Write("out/notes.txt", "mine");
        scratch.Write("out/maps/a.csv", "mine");
        scratch.Write("out/study.toml", "edited");
        Write("out", ResultFile.Of("a.csv", "new a"));
        Assert.Equal(["new a", "mine", "mine", "edited"], Invocation.Contents(scratch["out"]).Where(file => file.Key != ".heartwood").Select(file => file.Value));
        Assert.Equal("maps", Path.GetFileName(Assert.Single(Directory.GetDirectories(scratch["out"]))));
    }

    [Theory]
    [InlineData("out")]
    [InlineData("new/deeper")]
    public void A_failure_part_way_leaves_everything_as_it_was(string folder) =>
        AssertUnchanged<IOException>(() => Write(folder, ResultFile.Of("a.csv", "new a"), Failing));

    [Theory]
    [InlineData("out/a.csv")]
    [InlineData("out/c.csv")]
    [InlineData("out/c.csv/inside.txt")]
    [InlineData("out/.heartwood")]
    public void A_file_that_was_edited_or_never_ours_is_not_overwritten(string path)
    {
        scratch.Write(path, "mine");
        AssertUnchanged<InputException>(() => new ResultFolder(scratch["out"]).Check(["a.csv", "c.csv"]));
        AssertUnchanged<InputException>(() => Write("out", ResultFile.Of("a.csv", "new a"), ResultFile.Of("c.csv", "new c")));
    }

    [Fact]
    public void A_move_that_fails_is_undone() =>
        AssertUnchanged<FileNotFoundException>(() => Write("out", ResultFile.Of("c.csv", "twice"), ResultFile.Of("c.csv", "twice")));

    [Fact]
    public void An_input_inside_the_old_result_is_not_removed() =>
        AssertUnchanged<InputException>(() => Publish("out", [ResultFile.Of("c.csv", "")], [HashedFile.Of(Path.GetFullPath(scratch["out/b.csv"]))]));

    [Fact]
    public void The_list_of_own_files_cannot_reach_outside_the_folder()
    {
        string outside = scratch.Write("precious.txt", "mine");
        File.AppendAllText(scratch["out/.heartwood"], $"{HashedFile.Of(outside).Sha256}  ../precious.txt\n");
        Write("out", ResultFile.Of("a.csv", "new a"));
        Assert.Equal("mine", File.ReadAllText(outside));
    }

    [Fact]
    public void A_file_cannot_be_the_folder() =>
        Assert.Contains("is a file", Assert.Throws<InputException>(() => new ResultFolder(scratch["out/a.csv"]).Check(["a.csv"])).Message);

    [Fact]
    public void Neither_a_NaN_nor_an_open_ledger_is_ever_written()
    {
        CsvTable<double> table = new("n.csv") { { "n", n => n } };
        AssertUnchanged<InvalidOperationException>(() => Write("out", table.Of([1, double.NaN])));
        Assert.Throws<InvalidOperationException>(() => LedgerTable.Of([new Ledger("a", [new(0, 100, 0, 0, 0, 0, 0), new(10, 100.001, 0, 0, 0, 0, 0)])]));

        Write("out", table.Of([-0.0, 2.0 / 3, -1234567.891234]));
        Assert.Equal("n\n0\n0.6666666667\n-1234567.891\n", File.ReadAllText(scratch["out/n.csv"]));
    }

    private void Write(string folder, params ResultFile[] files) => Publish(folder, files, []);

    private void Publish(string folder, ResultFile[] files, HashedFile[] inputs)
    {
        using var draft = new ResultDraft(new ResultFolder(scratch[folder]), TestContext.Current.CancellationToken);
        Array.ForEach(files, draft.Add);
        draft.Publish(inputs);
    }

    private void AssertUnchanged<TError>(Action act)
        where TError : Exception
    {
        var (files, entries) = (Invocation.Contents(scratch.Folder), Directory.GetFileSystemEntries(scratch.Folder, "*", SearchOption.AllDirectories).Order().ToList());
        Assert.Throws<TError>(act);
        Assert.Equal(files, Invocation.Contents(scratch.Folder));
        Assert.Equal(entries, Directory.GetFileSystemEntries(scratch.Folder, "*", SearchOption.AllDirectories).Order());
    }
}
