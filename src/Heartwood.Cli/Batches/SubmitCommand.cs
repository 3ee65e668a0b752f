using System.ComponentModel;
using System.Diagnostics;
using Heartwood.Cli.Commands;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Numerics;

namespace Heartwood.Cli.Batches;

/// <summary><c>heartwood submit</c>: a study as a job array and a merge that waits for it. Slurm does all the scheduling.</summary>
internal static class SubmitCommand
{
    /// <summary>An installed tool is a program of its own, and a library needs its host.</summary>
    private static string[] Program => Environment.ProcessPath is var host && Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host!, typeof(SubmitCommand).Assembly.Location] : [host!];

    public static void Run(StudyCall call, List<GivenValue> flags, Terminal terminal, CancellationToken cancellation)
    {
        var (request, options) = (SlurmRequest.Settings.Bind(new(), flags), call.Command.Outline(call).Options);
        int tasks = request.Tasks ?? throw new InputException(new Place("--tasks"), "the number of tasks was not given.", "Add --tasks N.");
        var result = options.Folder;
        if (!OperatingSystem.IsWindows() && result.FullPath.Contains('\\', StringComparison.Ordinal))
        {
            throw new InputException(new Place("--out"), "Slurm cannot write a log to a path that has a backslash.", "Choose another folder.");
        }
        result.Check([ResultFolder.StudyName]);
        var folder = new ResultFolder($"{result.FullPath}.shards");
        var jobs = new SlurmJobs(request, Program, folder.FullPath, call.Command.Prepares);
        if (Ask("squeue", ["--noheader", $"--name={jobs.JobName}", "--format=%F"], isNeeded: !request.IsDryRun).Distinct().ToList() is [_, ..] waiting)
        {
            throw new InputException(new Place("--out"), $"jobs for this result are still in the queue: {Text.List(waiting)}.", $"Wait for them, or end them with: scancel --name={jobs.JobName}");
        }

        // The tasks run a copy of the study with every setting resolved, so that editing the original cannot change them halfway.
        using var draft = new ResultDraft(folder, cancellation);
        var study = call.Command.Produce(call, new() { OnlyReads = true }, draft, terminal, cancellation);
        jobs.Scripts(result.FullPath, options.SkipsReport).ToList().ForEach(draft.Add);
        draft.Publish(study.Inputs);
        terminal.Warn(study.Notices, Path.Combine(folder.FullPath, NoticeTable.Table.Name));

        string? Submit(string script, string? array, string? after)
        {
            var arguments = jobs.Arguments(script, array, after);
            string id = request.IsDryRun ? $"{Path.GetFileNameWithoutExtension(script).ToUpperInvariant()}_JOB" : Ask("sbatch", arguments, isNeeded: true)[^1].Split(';')[0];
            terminal.Say(request.IsDryRun ? $"sbatch {string.Join(' ', arguments.Select(SlurmJobs.Quoted))}" : $"Submitted {script} as job {id}{(array is null ? "" : $", for shards {array}")}.");
            return id;
        }
        int[] left = [.. Enumerable.Range(1, tasks).Where(number => !IsFinished(jobs.FolderOf(number), new(number, tasks), study.Identity!))];
        terminal.Say(Text.Of($"{tasks - left.Length:N0} of {Text.Count(tasks, "shard")} finished before."));
        string? prepared = left.Length > 0 && call.Command.Prepares && !IsFinished(jobs.PreparedFolder, Shard.Preparation, study.Identity!) ? Submit(SlurmJobs.PrepareName, null, null) : null;
        Submit(SlurmJobs.MergeName, null, left.Length > 0 ? Submit(SlurmJobs.ShardName, SlurmJobs.Ranges(left), prepared) : null);
        terminal.Say(request.IsDryRun ? $"Nothing was submitted. The scripts are in {folder.FullPath}."
            : $"The result will be in {result.FullPath}, and the logs in {folder.FullPath}. If a task fails, give the same command again.");
    }

    private static bool IsFinished(string folder, Shard shard, BatchIdentity identity)
    {
        try
        {
            return ShardFolder.Read(folder) is var found && found.Shard == shard && found.Identity.Differences(identity) == "";
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Left to itself, .NET would run a file of that name in the working folder.</summary>
    private static string OnPath(string command) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathFullyQualified).Select(folder => Path.Combine(folder, command)).FirstOrDefault(File.Exists) ?? throw new Win32Exception();

    /// <summary>The lines that one of Slurm's commands prints. No shell comes between.</summary>
    private static string[] Ask(string command, IEnumerable<string> arguments, bool isNeeded)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(OnPath(command), arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var (errors, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return process.ExitCode == 0 ? output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) : !isNeeded ? []
                : throw new InputException(new Place(command), $"Slurm refused: {errors.Result.Trim().TrimEnd('.')}.", "Check the partition, account, time, memory and number of tasks against your cluster's limits.");
        }
        catch (Win32Exception)
        {
            return !isNeeded ? [] : throw new InputException(new Place(command), "this command of Slurm was not found.", "Submit from a login node of the cluster, or add --dry-run.");
        }
    }
}
