import type { APIRoute, GetStaticPaths } from 'astro';
import { listExamples } from '../../content/example.ts';
import { loadRecordedTrace } from '../../content/recorded-trace.ts';

export const getStaticPaths: GetStaticPaths = () =>
  listExamples().flatMap((id) => {
    const trace = loadRecordedTrace(id);
    return trace ? { params: { name: trace.name }, props: { json: trace.json } } : [];
  });

export const GET: APIRoute = ({ props }) => new Response(props.json);
