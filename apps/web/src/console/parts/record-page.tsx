import type { ComponentProps, VNode } from 'preact';
import type { Resource } from '../../api/use-resource.ts';
import { Page } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';

type Heading = Pick<ComponentProps<typeof Page>, 'title' | 'subtitle' | 'actions'>;

interface RecordPageProps<Data> {
  resource: Resource<Data>;
  /** The title until the record has loaded. */
  noun: string;
  back: { href: string; label: string };
  heading: (data: Data) => Heading;
  children: (data: Data) => VNode;
}

/** The page of one record, which takes its heading from it. */
export function RecordPage<Data>(props: RecordPageProps<Data>): VNode {
  const { resource, noun, back, heading, children } = props;

  return (
    <Page back={back} {...(resource.data ? heading(resource.data) : { title: noun })}>
      <Loaded resource={resource}>{children}</Loaded>
    </Page>
  );
}
