using System.Buffers.Binary;

namespace BatchPipeline.Store.Results;

/// <summary>The address of a result: 128 bits of the SHA-256 of all that the result depends on.</summary>
internal readonly record struct Fingerprint(UInt128 Bits)
{
    public const int ByteCount = 16;

    public static Fingerprint FromBytes(ReadOnlySpan<byte> hash) => new(BinaryPrimitives.ReadUInt128BigEndian(hash));

    public byte[] ToBytes()
    {
        byte[] bytes = new byte[ByteCount];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, Bits);
        return bytes;
    }
}
