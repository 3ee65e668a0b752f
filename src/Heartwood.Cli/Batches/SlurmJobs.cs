using System.Text.RegularExpressions;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Numerics;

namespace Heartwood.Cli.Batches;

/// <summary>What to ask Slurm for.</summary>
internal sealed partial record SlurmRequest
{
    public static SettingList<SlurmRequest> Settings { get; } = new()
    {
        { "tasks", Syntax.Integer("N").Optional(), "The number of shards, each of which is a task of a job array. Required.", r => r.Tasks, (r, v) => r with { Tasks = (int?)new Bounds(1, Shard.Most).Check(v) } },
        { "cpus", Syntax.Integer("N"), "Cores for each task.", r => r.Cpus, (r, v) => r with { Cpus = Workers.ThreadBounds.Check(v) } },
        { "partition", Form("NAME", Name(), "compute"), "The partition.", r => r.Partition, (r, v) => r with { Partition = v } },
        { "account", Form("NAME", Name(), "forestry"), "The account to charge.", r => r.Account, (r, v) => r with { Account = v } },
        { "time", Form("TIME", Duration(), "90 for minutes, 1:30:00 or 2-12"), "The limit for each task, and for the merge.", r => r.Time, (r, v) => r with { Time = v } },
        { "memory", Form("SIZE", Size(), "4G or 800M"), "Memory for each task, and for the merge.", r => r.Memory, (r, v) => r with { Memory = v } },
        { "dry_run", Syntax.Switch, "Check the study, write the scripts and show the commands, but submit nothing.", r => r.IsDryRun, (r, v) => r with { IsDryRun = v } },
    };

    public int? Tasks { get; init; }

    public int Cpus { get; init; } = 1;

    public string? Partition { get; init; }

    public string? Account { get; init; }

    public string? Time { get; init; }

    public string? Memory { get; init; }

    public bool IsDryRun { get; init; }

    /// <summary>These go into a script as they are, so each must have its form and nothing else.</summary>
    private static Syntax<string?> Form(string placeholder, Regex form, string example) => Syntax.Words(placeholder) with
    {
        Read = given => form.IsMatch(given.Text) ? given.Text : throw new InputException(given.Place, $"\"{given.Text}\" is not in Slurm's form.", $"Write it like {example}."),
    };

    [GeneratedRegex(@"\A[A-Za-z0-9_][A-Za-z0-9_.,+@-]*\z")]
    private static partial Regex Name();

    [GeneratedRegex(@"\A([0-9]+-)?[0-9]+(:[0-9]+){0,2}\z")]
    private static partial Regex Duration();

    [GeneratedRegex(@"\A[0-9]+[KMGT]B?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Size();
}

/// <summary>The scripts of a study's jobs.</summary>
/// <param name="request">What each asks for.</param>
/// <param name="program">The words that start Heartwood.</param>
/// <param name="folder">The full path of the folder for the scripts, the logs and the shards.</param>
/// <param name="prepares">Whether a first job does what all shards need.</param>
internal sealed class SlurmJobs(SlurmRequest request, IReadOnlyList<string> program, string folder, bool prepares)
{
    public const string PrepareName = "prepare.sh", ShardName = "shard.sh", MergeName = "merge.sh";

    /// <summary>It is the same whenever a study is submitted, so that jobs which are still in the queue can be found.</summary>
    public string JobName => $"heartwood-{Staging.Tag(folder)}";

    public string PreparedFolder => Path.Combine(folder, "prepared");

    /// <summary>Between single quotes, a shell gives no character a meaning.</summary>
    public static string Quoted(string word) => word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_=./:,".Contains(letter, StringComparison.Ordinal))
        ? word : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Rising numbers as Slurm takes them: 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) =>
        string.Join(',', numbers.Index().GroupBy(one => one.Item - one.Index, one => one.Item).Select(run => run.Count() > 1 ? Text.Of($"{run.First()}-{run.Last()}") : Text.Of($"{run.First()}")));

    public string FolderOf(int shard) => Path.Combine(folder, Text.Of($"shard-{shard}"));

    /// <param name="result">The full path of the merged result.</param>
    /// <param name="skipsReport">Whether that is to have only its tables.</param>
    public IEnumerable<ResultFile> Scripts(string result, bool skipsReport)
    {
        string run = $"run {Quoted(Path.Combine(folder, ResultFolder.StudyName))}", shard = Quoted(Path.Combine(folder, "shard-")), prepared = Quoted(PreparedFolder);
        if (prepares)
        {
            yield return Script(PrepareName, "", $"{run} --prepare --out {prepared}");
        }
        yield return Script(ShardName, "", Text.Of($"{run} --shard \"$SLURM_ARRAY_TASK_ID/{request.Tasks}\"{(prepares ? $" --prepared {prepared}" : "")} --out {shard}\"$SLURM_ARRAY_TASK_ID\""));
        yield return Script(
            MergeName, Text.Of($"set --\nfor number in $(seq {request.Tasks}); do set -- \"$@\" {shard}\"$number\"; done\n"), $"merge \"$@\" --out {Quoted(result)}{(skipsReport ? " --no-report" : "")}");
    }

    /// <summary>Slurm reads % anywhere in the path of a log as a pattern, unless it is doubled.</summary>
    public List<string> Arguments(string script, string? array, string? after) =>
    [
        "--parsable",
        $"--chdir={folder}",
        $"--output={Path.Combine(folder.Replace("%", "%%", StringComparison.Ordinal), Path.GetFileNameWithoutExtension(script))}{(array is null ? "" : "-%a")}.log",
        .. array is null ? [] : new[] { $"--array={array}" },
        .. after is null ? [] : new[] { $"--dependency=afterok:{after}", "--kill-on-invalid-dep=yes" },
        Path.Combine(folder, script),
    ];

    private ResultFile Script(string name, string before, string arguments)
    {
        (string Option, string? Value)[] options =
        [
            ("job-name", JobName), ("ntasks", "1"), ("cpus-per-task", Text.Of($"{request.Cpus}")),
            ("partition", request.Partition), ("account", request.Account), ("time", request.Time), ("mem", request.Memory),
        ];
        string head = string.Concat(options.Where(option => option.Value is not null).Select(option => $"#SBATCH --{option.Option}={option.Value}\n"));
        return ResultFile.Of(name, $"#!/bin/sh\n{head}set -eu\n{before}exec {string.Join(' ', program.Select(Quoted))} {arguments}\n");
    }
}
