using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;

namespace BatchPipeline.Store.Packing;

/// <summary>Writes the <see cref="PackFormat"/>. One writer serves many packs, reusing its buffer.</summary>
internal sealed class PackWriter(Glossary glossary)
{
    private const int RecentWords = 2048;

    // Keys are the catalogue's own strings, so one that was seen before is known by its identity, without hashing its text.
    private readonly (string? Word, int Number)[] recentWords = new (string?, int)[RecentWords];
    private byte[] buffer = new byte[8192];
    private int length;

    public void Count(long count)
    {
        Span<byte> room = Room(10);
        int used = 0;
        for (; count >= 0x80; count >>= 7)
        {
            room[used++] = (byte)(count | 0x80);
        }

        room[used] = (byte)count;
        length += used + 1;
    }

    public void Number(double number)
    {
        double thousandths = Math.Round(number * PackFormat.Thousand);
        if (thousandths is >= 0 and <= int.MaxValue && thousandths / PackFormat.Thousand == number)
        {
            Tagged(DatumTag.Thousandths, (long)thousandths);
        }
        else
        {
            Tagged(DatumTag.Double, 0);
            BinaryPrimitives.WriteDoubleLittleEndian(Take(sizeof(double)), number);
        }
    }

    public void Text(string text)
    {
        if (text.Length <= glossary.LongestWord && TryFindWord(text, out int number))
        {
            Tagged(DatumTag.Word, number);
        }
        else
        {
            int byteCount = Encoding.UTF8.GetByteCount(text);
            Tagged(DatumTag.Text, byteCount);
            Encoding.UTF8.GetBytes(text, Take(byteCount));
        }
    }

    public void Value(string key, Datum datum)
    {
        Text(key);
        if (datum.Text is { } text)
        {
            Text(text);
        }
        else
        {
            Number(datum.Number);
        }
    }

    public void Values(ImmutableArray<Value> values) => List(values, static (pack, value) => pack.Value(value.Key, value.Datum));

    public void Texts(ImmutableArray<string> texts) => List(texts, static (pack, text) => pack.Text(text));

    public void Single(float single) => BinaryPrimitives.WriteSingleLittleEndian(Take(sizeof(float)), single);

    public void Bytes(ReadOnlySpan<byte> bytes)
    {
        Count(bytes.Length);
        bytes.CopyTo(Take(bytes.Length));
    }

    public void List<T>(ImmutableArray<T> items, Action<PackWriter, T> writeItem)
    {
        Count(items.Length);
        foreach (T item in items)
        {
            writeItem(this, item);
        }
    }

    /// <summary>Makes room for so many more bytes at once.</summary>
    public void Reserve(int byteCount)
    {
        if (length + byteCount > buffer.Length)
        {
            byte[] larger = GC.AllocateUninitializedArray<byte>(length + byteCount);
            buffer.AsSpan(0, length).CopyTo(larger);
            buffer = larger;
        }
    }

    /// <summary>Closes the pack and returns it, leaving the writer empty.</summary>
    public byte[] Finish()
    {
        uint checksum = PackFormat.Checksum(buffer.AsSpan(0, length));
        BinaryPrimitives.WriteUInt32LittleEndian(Take(sizeof(uint)), checksum);
        byte[] packed = GC.AllocateUninitializedArray<byte>(length);
        buffer.AsSpan(0, length).CopyTo(packed);
        length = 0;
        return packed;
    }

    private bool TryFindWord(string text, out int number)
    {
        ref (string? Word, int Number) recent = ref recentWords[(uint)RuntimeHelpers.GetHashCode(text) % RecentWords];
        number = recent.Number;
        if (ReferenceEquals(recent.Word, text))
        {
            return true;
        }

        bool isWord = glossary.TryFind(text, out number);
        recent = isWord ? (text, number) : recent;
        return isWord;
    }

    private void Tagged(DatumTag tag, long rest) => Count((rest << PackFormat.TagBits) | (long)tag);

    private Span<byte> Take(int byteCount)
    {
        Span<byte> room = Room(byteCount);
        length += byteCount;
        return room;
    }

    private Span<byte> Room(int byteCount)
    {
        if (length + byteCount > buffer.Length)
        {
            Reserve(length + (2 * byteCount));
        }

        return buffer.AsSpan(length, byteCount);
    }
}
