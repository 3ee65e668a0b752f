namespace Heartwood;

/// <summary>Something that a user should know before trusting a result.</summary>
/// <param name="Kind">What sort of thing happened.</param>
/// <param name="Message">One or two full sentences. They do not name the stand.</param>
/// <param name="Stand">The stand that it concerns, or null for the whole run.</param>
public sealed record Notice(NoticeKind Kind, string Message, string? Stand = null)
{
    /// <summary>Whether it is a reason to doubt the answer, and not only a record of what was done.</summary>
    internal bool IsSerious => Kind is NoticeKind.Doubtful or NoticeKind.OutOfRange;

    /// <summary>Notices that differ only in their figures have the same pattern.</summary>
    internal (NoticeKind Kind, string Words) Pattern => (Kind, string.Concat(Message.Where(letter => !char.IsAsciiDigit(letter) && letter is not (',' or '.'))));
}

/// <summary>The sorts of <see cref="Notice"/>, the most serious first.</summary>
public enum NoticeKind
{
    /// <summary>An input or a result looks wrong and should be checked.</summary>
    Doubtful,

    /// <summary>A model was used outside the range that it was fitted to.</summary>
    OutOfRange,

    /// <summary>The input did not say, so a stated assumption was made.</summary>
    Assumed,

    /// <summary>Part of the input was left out.</summary>
    Skipped,

    /// <summary>A missing value was estimated.</summary>
    FilledIn,
}
