namespace Heartwood.Formats.Tables;

/// <summary>Passes text through in blocks, with CR LF and a lone CR each turned into LF.</summary>
internal sealed class LineFeedReader(TextReader source) : TextReader
{
    private bool afterReturn;

    public override int Read(char[] buffer, int index, int count)
    {
        int kept = 0;
        for (int read; kept == 0 && (read = source.Read(buffer, index, count)) > 0;)
        {
            var block = buffer.AsSpan(index, read);
            if (!afterReturn && !block.Contains('\r'))
            {
                return read;
            }

            foreach (char next in block)
            {
                if (next != '\n' || !afterReturn)
                {
                    block[kept++] = next == '\r' ? '\n' : next;
                }

                afterReturn = next == '\r';
            }
        }

        return kept;
    }

    public override int Read()
    {
        char[] one = new char[1];
        return Read(one, 0, 1) == 1 ? one[0] : -1;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
