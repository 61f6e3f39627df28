using System.Buffers.Binary;
using System.Numerics;

namespace BatchPipeline.Store.Packing;

/// <summary>
/// The packed form is part of the file's format. It is a run of base-128 counts, data and little-endian singles, closed by a CRC-32C.
/// A datum is a count whose low two bits are a <see cref="DatumTag"/>.
/// </summary>
/// <remarks>
/// It is not a general serialiser's because fingerprints hash it, so equal inputs must give equal bytes in every release.
/// </remarks>
internal static class PackFormat
{
    public const int TagBits = 2;
    public const double Thousand = 1000;

    /// <summary>Whether the bytes still match the checksum that closes them.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> packed) =>
        packed.Length >= sizeof(uint)
        && Checksum(packed[..^sizeof(uint)]) == BinaryPrimitives.ReadUInt32LittleEndian(packed[^sizeof(uint)..]);

    public static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte each in bytes)
        {
            crc = BitOperations.Crc32C(crc, each);
        }

        return ~crc;
    }
}

internal enum DatumTag
{
    /// <summary>The rest of the count is the number in thousandths, exactly. Most inputs are such.</summary>
    Thousandths,

    /// <summary>Eight bytes follow.</summary>
    Double,

    /// <summary>The rest of the count is a number in the glossary.</summary>
    Word,

    /// <summary>The rest of the count is the length of the UTF-8 that follows.</summary>
    Text,
}
