using System.Text;
using Heartwood.Numerics;

namespace Heartwood.Formats.Studies;

/// <summary>Writes the study file that repeats a run.</summary>
internal static class StudyWriter
{
    /// <param name="command">The command's name.</param>
    /// <param name="version">The program's version.</param>
    /// <param name="settings">The command's settings.</param>
    /// <param name="study">Their values.</param>
    /// <param name="inputs">The files that the run read.</param>
    /// <param name="folder">The full path of the folder that the file will be in.</param>
    public static string Toml<TStudy>(string command, string version, SettingList<TStudy> settings, TStudy study, IReadOnlyList<HashedFile> inputs, string folder)
    {
        var toml = new StringBuilder()
            .Append("# Every setting of this run. To repeat it: heartwood run study.toml --out DIR\n")
            .Append(Text.Of($"# It was computed with {VectorPaths.Widest.Name()}. Other vector instructions can change the last digits.\n"))
            .Append(Text.Of($"format = {StudyFile.Format}\nversion = {Syntax.Quoted(version)}\ncommand = {Syntax.Quoted(command)}\n\n"))
            .Append("# A path is looked for from this file's folder, and then from the folder that it was saved in.\n")
            .Append(Text.Of($"saved_in = {Syntax.Quoted(folder)}\n"));
        foreach (var setting in settings.Where(setting => setting.IsSaved))
        {
            toml.Append(Text.Of($"\n# {setting.Help}\n")).Append(setting.Write(study, folder) is { } value ? $"{setting.Key} = {value}\n" : $"# {setting.Key} is not set.\n");
        }

        toml.Append(Text.Of($"\n# The SHA-256 of each file that was read.\n[{StudyFile.InputsTable}]\n"));
        foreach (var input in inputs)
        {
            toml.Append(Text.Of($"{Syntax.Quoted(Syntax.RelativePath(folder, input.Path))} = \"{input.Sha256}\"\n"));
        }

        return toml.ToString();
    }
}
