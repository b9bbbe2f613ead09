document.body.append(Object.assign(document.createElement('p'), { id: 'orders-list' }));
