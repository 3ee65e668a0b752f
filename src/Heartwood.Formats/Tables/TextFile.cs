using System.Text;

namespace Heartwood.Formats.Tables;

/// <summary>A text file whose encoding has been settled and checked from end to end.</summary>
internal sealed class TextFile
{
    private const int MostWholeBytes = 16 << 20;

    /// <summary>Stands for bytes that the encoding does not allow. Unicode keeps it out of all text.</summary>
    private const char Undecodable = '\uFFFF';

    /// <summary>UTF-32's mark starts with UTF-16's, so it is tried first.</summary>
    private static readonly string[] MarkedEncodings = ["utf-8", "utf-32", "utf-32BE", "utf-16", "utf-16BE"];

    private readonly Encoding encoding;

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private TextFile(string path, string encodingName, Notice? notice = null)
    {
        Path = path;
        encoding = EncodingNamed(encodingName);
        Notice = notice;
    }

    public string Path { get; }

    public int Lines { get; private set; }

    /// <summary>Set where the encoding had to be assumed.</summary>
    public Notice? Notice { get; }

    /// <summary>The whole of a small file, without its byte-order mark and with every line ended by a line feed.</summary>
    public static string ReadAll(string path, string? encodingName, ICollection<Notice> notices)
    {
        using (var stream = InputFile.Open(path))
        {
            if (stream.Length > MostWholeBytes)
            {
                throw new InputException(new Place(path), Text.Of($"the file is larger than {MostWholeBytes >> 20} MB."), "Check that it is the file you meant.");
            }
        }

        var file = Examine(path, encodingName);
        if (file.Notice is { } notice)
        {
            notices.Add(notice);
        }

        using var reader = file.Open();
        return reader.ReadToEnd();
    }

    /// <summary>Takes the encoding from a byte-order mark, else from <paramref name="encodingName"/>, else from the bytes. A code page is not applied to sound UTF-8, since a run reads several files.</summary>
    public static TextFile Examine(string path, string? encodingName)
    {
        byte[] start = InputFile.Start(path);
        string? known = MarkedEncodings.FirstOrDefault(name => start.AsSpan().StartsWith(EncodingNamed(name).Preamble))
            ?? (encodingName is not null && EncodingNamed(encodingName).IsSingleByte && new TextFile(path, "utf-8").FirstBadLine() is null ? null : encodingName)
            ?? UnmarkedUtf16(start);
        var file = new TextFile(path, known ?? "utf-8");
        int? badLine = file.FirstBadLine();
        if (badLine is not null && known is null && !file.IsMostlyDecodable())
        {
            file = new TextFile(path, "windows-1252", new Notice(
                NoticeKind.Assumed,
                Text.Of($"{path} is not UTF-8 (see line {badLine}) and was read as Windows-1252. If names look wrong, give --encoding NAME.")));
            badLine = file.FirstBadLine();
        }

        return badLine is null ? file : throw new InputException(
            new Place(path) { Line = badLine },
            known is null && file.Notice is null ? "the file is UTF-8, but this line is not." : $"this is not {(known is null ? "" : known + " ")}text.",
            "Save the file as UTF-8, or name its encoding with --encoding NAME.");
    }

    public static string? CheckEncoding(string? name) => name is null ? null : EncodingNamed(name).WebName;

    public static Encoding EncodingNamed(string name)
    {
        try
        {
            return Encoding.GetEncoding(name, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback(Undecodable.ToString()));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(new Place("--encoding"), $"{Cell.Quote(name)} is not a known encoding.", "Give a name such as utf-8, utf-16, windows-1252 or shift_jis.");
        }
    }

    /// <summary>The text from its start. Whatever ends a line in the file, a line feed ends it here.</summary>
    public TextReader Open() => new LineFeedReader(new StreamReader(InputFile.Open(Path), encoding, detectEncodingFromByteOrderMarks: false, 1 << 16));

    /// <summary>In UTF-16, every other byte of Latin text is zero.</summary>
    private static string? UnmarkedUtf16(byte[] start)
    {
        bool MostlyZero(int parity) => start.Where((value, i) => i % 2 == parity && value == 0).Count() * 4 > start.Length;
        return (MostlyZero(0), MostlyZero(1)) switch
        {
            (false, true) => "utf-16",
            (true, false) => "utf-16BE",
            _ => null,
        };
    }

    /// <summary>Whether most of what is not ASCII decodes. Reading such a file in another encoding would spell one name in two ways.</summary>
    private bool IsMostlyDecodable()
    {
        using var reader = Open();
        char[] buffer = new char[1 << 15];
        long balance = 0;
        for (int count; (count = reader.Read(buffer, 0, buffer.Length)) > 0;)
        {
            foreach (char next in buffer.AsSpan(0, count))
            {
                balance += next == Undecodable ? -1 : char.IsAscii(next) ? 0 : 1;
            }
        }

        return balance > 0;
    }

    private int? FirstBadLine()
    {
        using var reader = Open();
        char[] buffer = new char[1 << 15];
        int line = 1;
        for (int count; (count = reader.Read(buffer, 0, buffer.Length)) > 0;)
        {
            int bad = buffer.AsSpan(0, count).IndexOfAny(Undecodable, '\0');
            line += buffer.AsSpan(0, bad < 0 ? count : bad).Count('\n');
            if (bad >= 0)
            {
                return line;
            }
        }

        Lines = line;
        return null;
    }
}
