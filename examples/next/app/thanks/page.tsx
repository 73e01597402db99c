export default async function Thanks({ searchParams }: PageProps<'/thanks'>) {
  const { values } = await searchParams;
  return (
    <div className="alert alert-success" role="status">
      <h2 className="h5">Thank you. The server read these values:</h2>
      <pre className="mb-0">{values}</pre>
    </div>
  );
}
