import { QueryClient } from '@tanstack/react-query';

export const queryClient = new QueryClient({
  defaultOptions: {
    // The BFF has already decided whether to try the manager again. A closed network can look offline to a browser.
    queries: { retry: false, staleTime: 5000, networkMode: 'always' },
  },
});
